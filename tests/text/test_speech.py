"""Numbers, signs and abbreviations as words, and phrases as sounds. The expected forms are model-labelled."""

import functools

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import hornc

from support import run

load = functools.cache(hornc.load)
quick = settings(max_examples=150, deadline=None, derandomize=True)

WRITTEN_OUT = {
    "am": {
        "0": "ዜሮ",
        "10": "አሥር",
        "19": "አሥራ ዘጠኝ",
        "100": "መቶ",
        "101": "አንድ መቶ አንድ",
        "2,500,000,030": "ሁለት ቢሊዮን አምስት መቶ ሚሊዮን ሠላሳ",
        "በ1994": "በአንድ ሺህ ዘጠኝ መቶ ዘጠና አራት",
        "3ኛ": "ሦስተኛ",
        "የ29ኛው": "የሃያ ዘጠነኛው",
        "ከ7ቱ": "ከሰባቱ",
        "9ኙ": "ዘጠኙ",
        "በ1960ዎቹ": "በአንድ ሺህ ዘጠኝ መቶ ስልሳዎቹ",
        "፲፱፻፹፭": "አንድ ሺህ ዘጠኝ መቶ ሰማንያ አምስት",
        "በ፫ኛው": "በሦስተኛው",
        "3.05": "ሦስት ነጥብ ዜሮ አምስት",
        "-4°C": "ኔጌቲቭ አራት ዲግሪ ሴልሺየስ",
        "ከ95%": "ከዘጠና አምስት በመቶ",
        "50 %": "ሃምሳ በመቶ",
        "55%ው": "ሃምሳ አምስት በመቶው",
        "$3.50": "ሦስት ዶላር ከሃምሳ ሳንቲም",
        "በ$2.5 ሚሊዮን": "በሁለት ነጥብ አምስት ሚሊዮን ዶላር",
        "$5 ዶላር": "አምስት ዶላር",
        "2፡30": "ሁለት ከሠላሳ",
        "3:00": "ሦስት ሰዓት",
        "3:00 ሰዓት": "ሦስት ሰዓት",
        "ከ5-10": "ከአምስት እስከ አሥር",
        "2-1": "ሁለት አንድ",
        "2ለ1": "ሁለት ለአንድ",
        "3/4": "ሦስት አራተኛ",
        "14/7/2018": "አሥራ አራት ሰባት ሁለት ሺህ አሥራ ስምንት",
        "1½": "አንድ ግማሽ",
        "0911": "ዜሮ ዘጠኝ አንድ አንድ",
        "የ25አመት": "የሃያ አምስት አመት",
        "ከ5ሺህ": "ከአምስት ሺህ",
        "የኮቪድ-19": "የኮቪድ አሥራ ዘጠኝ",
        "2015ዓ.ም.": "ሁለት ሺህ አሥራ አምስት ዓመተ ምሕረት",
        "ለዶ/ር": "ለዶክተር",
        "የጠ/ሚኒስትሩ": "የጠቅላይ ሚኒስትሩ",
        "በት/ቤቶች": "በትምህርት ቤቶች",
        "ቁ.5": "ቁጥር አምስት",
        "«ቤት»  www.a1.com @b2\n": "«ቤት»  www.a1.com @b2\n",
    },
    "ti": {
        "11": "ዓሰርተ ሓደ",
        "21": "ዕስራን ሓደን",
        "115": "ሚእትን ዓሰርተ ሓሙሽተን",
        "300": "ሰለስተ ሚእቲ",
        "ብ1994": "ብሽሕን ትሽዓተ ሚእትን ተስዓን ኣርባዕተን",
        "21,500": "ዕስራን ሓደን ሽሕን ሓሙሽተ ሚእትን",
        "2000000000": "ክልተ ቢልዮን",
        "1ይ": "ቀዳማይ",
        "ብ2ይ": "ብኻልኣይ",
        "12ይ": "መበል ዓሰርተ ክልተ",
        "5ን": "ሓሙሽተን",
        "25ን": "ዕስራን ሓሙሽተን",
        "70ታት": "ሰብዓታት",
        "ብ3.5%": "ብሰለስተ ነጥቢ ሓሙሽተ ሚእታዊት",
        "$20": "ዕስራ ዶላር",
        "ሰዓት 2:30": "ሰዓት ክልተን ሰላሳ ደቒቕን",
        "፲፪": "ዓሰርተ ክልተ",
        "ዶ/ር": "ዶክተር",
        "ዓ/ም": "ዓመተ ምሕረት",
        "ንቤ/ትምህርቲ": "ንቤት ትምህርቲ",
    },
    "om": {
        "10": "kudhan",
        "15": "kudha shan",
        "40": "afurtama",
        "100": "dhibba tokko",
        "405": "dhibba afuriifi shan",
        "2022tti": "kuma lamaafi digdamii lamatti",
        "2022'tti": "kuma lamaafi digdamii lamatti",
        "3,000,000,000": "biiliyoona sadii",
        "1ffaa": "tokkoffaa",
        "2ffaa": "lammaffaa",
        "3ffaa": "sadaffaa",
        "4ffaa": "arfaffaa",
        "25ffaan": "digdamii shanaffaan",
        "5'f": "shaniif",
        "1.5": "tokko tuqaa shan",
        "%45'tti": "dhibbeentaa afurtamii shanitti",
        "50-60%": "dhibbeentaa shantama hanga jaatama",
        "$7": "doolaara torba",
        "5km": "kiiloomeetira shan",
        "Sa'aatii 2:30": "Sa'aatii lamaafi daqiiqaa soddoma",
        "COVID-19": "COVID kudha sagal",
        "A.L.I. Dr. Abiy": "akka lakkoofsa Itoophiyaatti Doktar Abiy",
        "Bara 5. Kana": "Bara shan. Kana",
    },
}


@pytest.mark.parametrize(
    ("code", "text", "words"),
    [(code, *pair) for code, pairs in WRITTEN_OUT.items() for pair in pairs.items()],
)
def test_a_text_is_written_out(code, text, words):
    assert load(code).verbalize(text) == words


@pytest.mark.parametrize("code", WRITTEN_OUT)
@quick
@given(number=st.integers(0, 1_000_000) | st.integers(0, 10**12))
def test_a_number_is_written_in_numerals_that_the_analyser_knows(code, number):
    words = load(code).verbalize(str(number)).split()
    assert words
    for word in words:
        assert "NUM" in [reading.pos for reading in load(code).analyze(word, guess=False)]


@pytest.mark.parametrize("code", WRITTEN_OUT)
def test_no_two_numbers_below_3000_sound_alike(code):
    assert len(set(load(code).verbalize("\n".join(map(str, range(3000)))).split("\n"))) == 3000


@pytest.mark.parametrize("code", WRITTEN_OUT)
@quick
@given(text=st.text("0123456789፩፲፻፼.,:/-–%$°½² 'በኛንይtfakm\n", max_size=14))
def test_no_digit_is_left(code, text):
    written = load(code).verbalize(text)
    assert not any(character.isdecimal() or character in "፩፲፻፼" for character in written)
    assert written.count("\n") == text.count("\n")
    assert len(load(code).pronounce(text)) >= (written != text)


@pytest.mark.parametrize(
    "text", ["7" * 5000, "1-" * 3000, "1." * 3000, "፼" * 3000, "ሀ" * 20_000 + "1", "ሀ." * 3000]
)
def test_a_very_long_token_is_no_trouble(text):
    assert not any(map(str.isnumeric, load("am").verbalize(text)))


@pytest.mark.parametrize(
    ("code", "text", "values"),
    [
        ("am", "በ1994 3ኛ ፲፱ ፼፳፫፻፵፭ 1,000.5", [1994, 3, 19, 12345, 1000.5]),
        ("am", "ቤት 2፡30 ኮቪድ-19 1,5 ።", [None] * 5),
        ("om", "2022'tti 2ffaa 0.25", [2022, 2, 0.25]),
    ],
)
def test_a_number_token_has_its_value(code, text, values):
    assert [token.value for token in load(code).analyze_text(text)] == values


@pytest.mark.parametrize(
    ("code", "text", "notation", "said"),
    [
        ("am", "ልጆቹ ፈለጉ", None, ["lIjoc_u fel_egu"]),
        ("am", "ልጆቹ  ፈለጉ።", "geez", ["ልጆቹ፟  ፈለ፟ጉ።"]),
        ("am", "ዶ/ር", None, ["dokter"]),
        ("am", "3ኛ", "ipa", ["sostəɲːa"]),
        ("am", "፲፱", None, ["asra zeTeN_"]),
        ("am", "70", None, ["seba"]),
        ("am", "%", None, ["bemeto"]),
        ("am", "ቢ.ቢ.ሲ", None, ["bi bi si"]),
        ("am", "BBC ፈለገ", None, ["BBC fel_ege"]),
        ("am", "በBBC", None, ["be BBC"]),
        ("om", "liberté", None, []),
        ("am", "BBC ።", None, []),
        ("am", "", None, []),
        ("ti", "2", "ipa", ["kɨlːɨtə"]),
        ("om", "25", "ipa", ["diɡdamiː ʃan"]),
    ],
)
def test_a_phrase_is_pronounced(code, text, notation, said):
    assert load(code).pronounce(text, notation=notation) == said


def test_the_commands_write_numbers_out(tmp_path):
    (text := tmp_path / "text").write_text("ከ5%\n\nቤት  2\n", encoding="utf-8")
    assert run("verbalize", "am", "-i", text).out == "ከአምስት በመቶ\n\nቤት  ሁለት\n"
    assert run("pronounce", "am", "በ2", "ዶ/ር", "%").out == "በ2\tbehulet_\nዶ/ር\tdokter\n%\tbemeto\n"
