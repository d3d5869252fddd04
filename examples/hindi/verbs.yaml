source: model-labelled
paradigms:
  - lexeme: चलना
    forms:
      V;NFIN;LGSPEC1: चलना
      V;NFIN;LGSPEC2: चलने
      V;V.CVB: चलकर
      V;V.PTCP;MASC;PL;IPFV: चलते
      V;V.PTCP;FEM;PL;PFV: चली
      V;3;PL;PRF;FEM: चलीं
      V;1;SG;HAB;PRS;MASC: चलता हूँ
      V;2;PL;HAB;PRS;FEM: चलती हो
      V;3;PL;HAB;PST;FEM: चलती थीं
      V;3;SG;PROG;PST;MASC: चल रहा था
      V;1;PL;PROG;PRS;MASC: चल रहे हैं
      V;3;PL;PRF;SBJV;MASC: चले हों
      V;3;PL;PRF;LGSPEC3;FEM: चली होंगी
      V;2;PL;PROG;LGSPEC3;MASC: चल रहे होगे
      V;3;PL;PRF;LGSPEC4;FEM: {generate: चली होतीं, accept: [चली होती]}
      V;1;SG;SBJV: [मैं चलूँ, चलूँ]
      V;1;SG;SBJV;FEM: [मैं चलूँगी, चलूँगी]
      V;3;PL;SBJV;MASC: [ये चलेंगे, चलेंगे]
      V;2;SG;IMP;INFM: चल
      V;2;SG;IMP;FORM: चलो
      V;2;PL;IMP;FORM: {generate: चलिए, accept: [चलिये]}
  - lexeme: खाना
    forms:
      V;V.PTCP;MASC;SG;PFV: खाया
      V;V.PTCP;MASC;PL;PFV: {generate: खाए, accept: [खाये]}
      V;V.PTCP;FEM;SG;PFV: {generate: खाई, accept: [खायी]}
      V;1;SG;SBJV;MASC: {accept: [खाऊँगा, खाऊंगा]}
      V;3;PL;SBJV: {accept: [खाएँ, खाएं]}
      V;2;SG;IMP;FORM: खाओ
      V;2;PL;IMP;FORM: {generate: खाइये, accept: [खाइए]}
  - {lexeme: पढ़ना, forms: {V;3;SG;PRF;MASC: पढ़ा, V;3;SG;PRF;FEM: पढ़ी}}
  - {lexeme: आना, forms: {V;3;SG;PRF;MASC: आया, V;3;PL;PRF;FEM: आईं}}
  - {lexeme: सोना, forms: {V;3;SG;PRF;MASC: सोया, V;3;SG;SBJV;MASC: [यह सोएगा, सोएगा]}}
  - {lexeme: छूना, forms: {V;3;SG;PRF;MASC: छुआ, V;3;SG;PRF;FEM: छुई}}
  - {lexeme: पीना, forms: {V;3;SG;PRF;MASC: पिया, V;3;SG;PRF;FEM: पी, V;2;PL;IMP;FORM: पीजिए}}
  - {lexeme: करना, forms: {V;3;SG;PRF;MASC: किया, V;3;PL;PRF;MASC: किए, V;3;PL;PRF;FEM: कीं}}
  - {lexeme: देना, forms: {V;3;SG;PRF;FEM: दी, V;2;SG;IMP;FORM: दो, V;1;SG;SBJV;MASC: [मैं दूँगा, दूँगा]}}
  - {lexeme: लेना, forms: {V;3;SG;HAB;PRS;MASC: लेता है, V;3;PL;SBJV;MASC: [ये लेंगे, लेंगे]}}
  - {lexeme: जाना, forms: {V;3;SG;PRF;MASC: गया, V;3;PL;PRF;MASC: गए, V;3;SG;PRF;PST;FEM: गई थी}}
  - {lexeme: होना, forms: {V;3;SG;PRF;MASC: हुआ, V;3;SG;SBJV;MASC: [यह होगा, होगा]}}
reject: [खाा, चलई, चलतीं हैं, चल रहा थी, मैं चलेगा, देओ]
