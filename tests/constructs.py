"""A tiny, sound grammar for each construct that the tools must know, with words that it has and lacks."""

import attrs

from support import CLASSES, LATIN

DAGESH, PATAH, HIRIQ, TSERE, SHIN_DOT = "\u05bc", "\u05b7", "\u05b4", "\u05b5", "\u05c1"


@attrs.frozen
class Construct:
    text: str
    root: str
    words: tuple[str, ...]  # In NFC.
    others: tuple[str, ...]


def construct(text, root, words, others, start=LATIN + CLASSES):
    lines = "".join(f"{line.strip()}\n" for line in text.strip().splitlines())
    words, others = (tuple(word.replace("_", " ") for word in texts.split()) for texts in (words, others))
    return Construct(start + lines, root, words, others)


CONSTRUCTS = {
    "most specific": construct(
        """features { pl; lexical hidden decl = regular | en }
        lexicon nouns { cat; fox; ox [decl=en] }
        slot plural most specific { s [+pl]; es [+pl] / x __; en [+pl, decl=en] }
        word noun = nouns plural?""",
        "ox",
        "cat cats foxes oxen",
        "foxs oxs oxes cates",
    ),
    "whole words": construct(
        """features { tense = present | past | future }
        lexicon verbs { walk; go; go went [tense=past] whole; go wend [tense=future] whole }
        slot tense { s [tense=present]; ed [tense=past] }
        word verb = verbs tense
        rule raise: e -> i""",
        "go",
        "walks walkid gos went wend",
        "goid wentid wint wents",
    ),
    "a slot that loops": construct(
        """features { caus; pass }
        lexicon verbs { yap }
        slot voice { tir [+caus]; il [+pass] / r __; an }
        word verb = verbs voice*
        rule contract: a -> 0 / n + __""",
        "yap",
        "yap yaptir yaptirtir yapann yaptiriltiril yap" + "tir" * 40,
        "yapil yaptirilil yapanan",
    ),
    "a group that loops": construct(
        """features { loc; neg }
        lexicon nouns { ev }
        slot not { un [+neg] }
        slot again { re }
        slot loc { de [+loc] }
        slot ki { ki }
        word noun = not? again* nouns (loc (ki loc)* ki?)?""",
        "ev",
        "ev evde evdeki unrereevdekidekide",
        "evki evdede reunev",
    ),
    "members": construct(
        """features { pl; neg; lexical hidden link = no | s }
        lexicon nouns { arbeit [link=s]; zeit; haus; haus heus [+pl]; kind; kind kinder [+pl] whole }
        slot not { un [+neg] }
        slot link { s [link=s] }
        slot pl { en [+pl] }
        word noun = not? <nouns link?>* nouns pl?""",
        "arbeit+zeit",
        "arbeitszeit haushaushaus unhausarbeitszeitarbeitsheusen heuszeit kinder",
        "haussarbeit arbeitzeit arbeits kinderhaus",
    ),
    "a class built on another": construct(
        """features { pos = v | n }
        features for verb { tm = prf | imf }
        features for doer { pl }
        shape A = C C C
        templates stem for A { [tm=prf] 1a2a3; [tm=imf] 12u3 }
        lexicon verbs { ktb }
        slot er { er }
        slot pl { s [+pl] }
        word verb = [pos=v] stem(verbs)
        word doer = [pos=n] verb er pl?""",
        "ktb",
        "katab ktub kataber katabers",
        "ktuber katabs",
    ),
    "leftward rules in a block": construct(
        """symbols E O
        features { pl }
        lexicon nouns { kEtOlE }
        slot pl { mi [+pl] }
        word noun = nouns pl?
        rules when [+pl] { leftward rule atr: {E O} -> {e o} / __ {C - E O}* {i e o} }""",
        "kEtOlE",
        "kEtOlE ketolemi",
        "kEtOlemi ketole",
    ),
    "tone": construct(
        """symbols a b e ɔ ◌́ ◌̃
        ignore case
        features { pl }
        lexicon nouns { bɔ́; bá; bẽ́b; ba }
        slot pl { be [+pl] }
        word noun = nouns pl?
        rule shift { ◌́ -> 0 / __ + b; 0 -> ◌́ / ◌́ + b e __ }""",
        "bɔ́",
        "bɔ́ bɔbé bá BÁ babé babe b\u1ebd\u0301b",
        "bɔ bábe bé",
        start="language xx\n",
    ),
    "points": construct(
        f"""symbols ב ד ר ל ש{SHIN_DOT} ◌{DAGESH} ◌{HIRIQ} ◌{TSERE}
        class C = ב ד ר ל ש{SHIN_DOT}
        shape Strong = C C C
        templates piel for Strong {{ 1{HIRIQ}2{DAGESH}{TSERE}3 }}
        lexicon verbs {{ דבר; בש{SHIN_DOT}ל }}
        word verb = piel(verbs)
        rule harden: 0 -> ◌{DAGESH} / # C ◌{HIRIQ} __""",
        "דבר",
        f"ד{HIRIQ}{DAGESH}ב{TSERE}{DAGESH}ר ב{HIRIQ}{DAGESH}ש{TSERE}{DAGESH}{SHIN_DOT}ל",
        f"דבר ד{HIRIQ}ב{TSERE}{DAGESH}ר",
        start="language he\n",
    ),
    "jamo": construct(
        """symbols ᄀ ᄂ ᄃ ᅡ ᅵ ᆸ
        features { formal }
        lexicon verbs { 가 }
        slot ending { 다 [-formal]; ᆸ니다 [+formal] }
        word verb = verbs ending""",
        "가",
        "가다 갑니다",
        "가니다 갑다",
        start="language ko\n",
    ),
    "a syllabary": construct(
        """symbols k m a e
        script { 0 a e; k क् का के; m म् मा मे; 0 - आ ए }
        features { gen }
        lexicon nouns { काम्; आ }
        slot gen { e [+gen] }
        word noun = nouns+ gen?""",
        "kam",
        "काम् कामे आए कामाकामे",
        "के मा",
        start="language hi\n",
    ),
    "capitals": construct(
        """symbols a d e i ı k l ş
        abstract A
        ignore case { I ı; İ i }
        features { loc }
        lexicon nouns { ada; ışık; il }
        slot loc { dA [+loc] }
        word noun = nouns loc?
        rule harmony { A -> e / i l d __; A -> a }""",
        "il",
        "Adada Işık ilde İlde",
        "Ilde ilda",
        start="language tr\n",
    ),
    "spaces": construct(
        """symbols " "
        text { multiword 2 }
        features { fut }
        lexicon verbs { go }
        slot aux { "will " [+fut] }
        word verb = aux? verbs""",
        "go",
        "go will_go",
        "willgo will",
    ),
}
