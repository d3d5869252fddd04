source: model-labelled
paradigms:
  - lexeme: כָּתַב
    forms:
      V;1;SG;PST: כָּתַבְתִּי
      V;2;SG;PST;FEM: כָּתַבְתְּ
      V;3;SG;PST;FEM: כָּתְבָה
      V;2;PL;PST;MASC: כְּתַבְתֶּם
      V;SG;PRS;FEM: כּוֹתֶבֶת
      V;PL;PRS;MASC: כּוֹתְבִים
      V;1;SG;FUT: אֶכְתֹּב
      V;3;PL;FUT;MASC: יִכְתְּבוּ
      V;2;PL;FUT;FEM: תִּכְתֹּבְנָה
      V;2;SG;IMP;FEM: כִּתְבִי
      V;NFIN: לִכְתֹּב
  - lexeme: שָׁמַע
    forms:
      V;SG;PRS;MASC: שׁוֹמֵעַ
      V;SG;PRS;FEM: שׁוֹמַעַת
      V;3;SG;FUT;MASC: יִשְׁמַע
      V;NFIN: לִשְׁמֹעַ
  - lexeme: בָּחַר
    forms:
      V;3;PL;PST: בָּחֲרוּ
      V;3;SG;FUT;MASC: יִבְחַר
      V;2;PL;IMP;MASC: בַּחֲרוּ
  - lexeme: עָמַד
    forms:
      V;2;PL;PST;MASC: עֲמַדְתֶּם
      V;1;SG;FUT: אֶעֱמֹד
      V;3;SG;FUT;MASC: יַעֲמֹד
      V;3;PL;FUT;MASC: יַעַמְדוּ
  - lexeme: אָסַף
    forms:
      V;3;SG;FUT;MASC: יֶאֱסֹף
      V;2;SG;IMP;MASC: אֱסֹף
  - lexeme: אָכַל
    forms:
      V;1;SG;FUT: אֹכַל
      V;3;SG;FUT;MASC: יֹאכַל
      V;NFIN: לֶאֱכֹל
  - lexeme: מָצָא
    forms:
      V;1;SG;PST: מָצָאתִי
      V;SG;PRS;FEM: מוֹצֵאת
      V;3;SG;FUT;MASC: יִמְצָא
      V;2;PL;FUT;FEM: תִּמְצֶאנָה
  - lexeme: בָּנָה
    forms:
      V;1;SG;PST: בָּנִיתִי
      V;3;SG;PST;FEM: בָּנְתָה
      V;3;PL;PST: בָּנוּ
      V;SG;PRS;FEM: בּוֹנָה
      V;3;SG;FUT;MASC: יִבְנֶה
      V;2;SG;IMP;MASC: בְּנֵה
      V;NFIN: לִבְנוֹת
  - lexeme: עָשָׂה
    forms:
      V;2;PL;PST;MASC: עֲשִׂיתֶם
      V;3;PL;FUT;MASC: יַעֲשׂוּ
  - lexeme: כָּרַת
    forms:
      V;1;SG;PST: כָּרַתִּי
  - lexeme: נָפַל
    forms:
      V;3;SG;FUT;MASC: יִפֹּל
      V;3;PL;FUT;MASC: יִפְּלוּ
  - lexeme: נָסַע
    forms:
      V;3;SG;FUT;MASC: יִסַּע
      V;2;SG;IMP;MASC: סַע
  - lexeme: נָשַׁם
    forms:
      V;3;SG;FUT;MASC: יִנְשֹׁם
  - lexeme: יָשַׁב
    forms:
      V;1;SG;FUT: אֵשֵׁב
      V;2;PL;IMP;MASC: שְׁבוּ
      V;NFIN: לָשֶׁבֶת
  - lexeme: יָדַע
    forms:
      V;3;SG;FUT;MASC: יֵדַע
      V;NFIN: לָדַעַת
  - lexeme: יָנַק
    forms:
      V;3;SG;FUT;MASC: יִינַק
  - lexeme: הָלַךְ
    forms:
      V;3;SG;FUT;MASC: יֵלֵךְ
      V;2;PL;IMP;MASC: לְכוּ
      V;NFIN: לָלֶכֶת
  - lexeme: קָם
    forms:
      V;1;SG;PST: קַמְתִּי
      V;3;SG;PST;FEM: קָמָה
      V;PL;PRS;MASC: קָמִים
      V;3;SG;FUT;MASC: יָקוּם
      V;2;PL;FUT;FEM: תָּקֹמְנָה
  - lexeme: שָׁר
    forms:
      V;NFIN: לָשִׁיר
  - lexeme: בָּא
    forms:
      V;1;SG;PST: בָּאתִי
      V;3;PL;FUT;MASC: יָבוֹאוּ
  - lexeme: מֵת
    forms:
      V;1;SG;PST: מַתִּי
      V;SG;PRS;FEM: מֵתָה
      V;3;SG;FUT;MASC: יָמוּת
  - lexeme: שָׁכַב
    forms:
      V;3;SG;FUT;MASC: יִשְׁכַּב
  - lexeme: גָּדַל
    forms:
      V;SG;PRS;FEM: גְּדֵלָה
      V;3;SG;FUT;MASC: יִגְדַּל
  - lexeme: נִכְנַס
    forms:
      V;3;SG;PST;FEM: נִכְנְסָה
      V;PL;PRS;MASC: נִכְנָסִים
      V;3;SG;FUT;MASC: יִכָּנֵס
      V;NFIN: לְהִכָּנֵס
  - lexeme: נֶעֱלַם
    forms:
      V;3;PL;PST: נֶעֶלְמוּ
      V;3;SG;FUT;MASC: יֵעָלֵם
  - lexeme: נוֹלַד
    forms:
      V;3;SG;FUT;MASC: יִוָּלֵד
  - lexeme: דִּבֵּר
    forms:
      V;1;SG;PST: דִּבַּרְתִּי
      V;SG;PRS;FEM: מְדַבֶּרֶת
      V;1;SG;FUT: אֲדַבֵּר
      V;2;PL;IMP;MASC: דַּבְּרוּ
  - lexeme: בֵּרֵךְ
    forms:
      V;3;SG;FUT;MASC: יְבָרֵךְ
  - lexeme: נִהֵל
    forms:
      V;PL;PRS;MASC: מְנַהֲלִים
  - lexeme: חִכָּה
    forms:
      V;1;SG;PST: חִכִּיתִי
      V;NFIN: לְחַכּוֹת
  - lexeme: מִלֵּא
    forms:
      V;1;SG;PST: מִלֵּאתִי
  - lexeme: תִּרְגֵּם
    forms:
      V;PL;PRS;MASC: מְתַרְגְּמִים
  - lexeme: קִיֵּם
    forms:
      V;3;SG;FUT;MASC: יְקַיֵּם
  - lexeme: סֻפַּר
    forms:
      V;SG;PRS;MASC: מְסֻפָּר
      V;3;PL;FUT;MASC: יְסֻפְּרוּ
  - lexeme: הִתְלַבֵּשׁ
    forms:
      V;1;SG;FUT: אֶתְלַבֵּשׁ
      V;SG;PRS;FEM: מִתְלַבֶּשֶׁת
  - lexeme: הִסְתַּדֵּר
    forms:
      V;NFIN: לְהִסְתַּדֵּר
  - lexeme: הִזְדַּקֵּן
    forms:
      V;SG;PRS;MASC: מִזְדַּקֵּן
  - lexeme: הִתְעוֹרֵר
    forms:
      V;1;SG;PST: הִתְעוֹרַרְתִּי
  - lexeme: הִכְתִּיב
    forms:
      V;1;SG;PST: הִכְתַּבְתִּי
      V;SG;PRS;FEM: מַכְתִּיבָה
      V;2;SG;IMP;MASC: הַכְתֵּב
      V;2;PL;IMP;MASC: הַכְתִּיבוּ
  - lexeme: הִצְלִיחַ
    forms:
      V;2;SG;IMP;MASC: הַצְלַח
  - lexeme: הֶאֱמִין
    forms:
      V;SG;PRS;MASC: מַאֲמִין
      V;2;PL;FUT;FEM: תַּאֲמֵנָּה
  - lexeme: הִפִּיל
    forms:
      V;3;SG;FUT;MASC: יַפִּיל
  - lexeme: הוֹרִיד
    forms:
      V;1;SG;PST: הוֹרַדְתִּי
      V;SG;PRS;MASC: מוֹרִיד
  - lexeme: הֵבִין
    forms:
      V;2;PL;PST;MASC: הֲבַנְתֶּם
      V;PL;PRS;MASC: מְבִינִים
      V;3;SG;FUT;MASC: יָבִין
  - lexeme: הֵסֵב
    forms:
      V;3;PL;PST: הֵסֵבּוּ
      V;PL;PRS;MASC: מְסִבִּים
  - lexeme: הֻכְתַּב
    forms:
      V;SG;PRS;FEM: מֻכְתֶּבֶת
  - lexeme: הָעֳמַד
    forms:
      V;3;SG;FUT;MASC: יָעֳמַד
  - {lexeme: חָשַׁב, forms: {V;3;SG;FUT;MASC: יַחְשֹׁב, V;3;PL;FUT;MASC: יַחְשְׁבוּ}}
  - {lexeme: הָיָה, forms: {V;3;SG;FUT;MASC: יִהְיֶה, V;3;PL;FUT;MASC: יִהְיוּ, V;NFIN: לִהְיוֹת}}
  - {lexeme: טִלְפֵן, forms: {V;SG;PRS;MASC: מְטַלְפֵן}}
  - {lexeme: הֵעִיר, forms: {V;2;PL;PST;MASC: הַעַרְתֶּם}}
  - {lexeme: הֵפֵר, forms: {V;3;PL;PST: הֵפֵרוּ, V;PL;PRS;MASC: מְפֵרִים}}
reject: [כָתַב, יִכְתֹב, יִשְׁמֹעַ, יִנְפֹּל, הִתְסַדֵּר, בִּרֵּךְ]
