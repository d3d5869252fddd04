"""One rule or two at a time, compiled and run on both walkers."""

import pytest

from support import CLASSES, LATIN, load_grammar

pytestmark = pytest.mark.usefixtures("walker")


@pytest.fixture
def rewrite(tmp_path):
    """Generate from `stem` or `stem+suffix`, and check that each result analyses back."""

    def rewrite(rules, given, features="", variants=False, symbols=""):
        stem, _, suffix = given.partition("+")
        text = f"{LATIN}{symbols}\n{CLASSES}features {{ loan }}\nlexicon roots {{ {stem} }}\n"
        language = load_grammar(tmp_path, f"{text}slot end {{ {suffix or 0} }}\nword w = roots end\n{rules}")
        forms = language.generate(stem, features, variants=variants)
        assert all(language.analyze(form) for form in forms)
        return forms

    return rewrite


class TestFaultsKnownFromOtherCompilers:
    def test_insertion_in_parallel_with_a_longer_replacement(self, rewrite):
        assert rewrite("rule r { t -> s h; 0 -> i / t __ }", "t") == ["shi"]

    def test_an_optional_rule_that_shares_its_first_symbol_gives_both_forms(self, rewrite):
        assert rewrite("optional rule r: d h -> d d", "adha") == ["adha", "adda"]

    @pytest.mark.parametrize("lines", ["k -> x; k w -> y", "k w -> y; k -> x"])
    def test_the_longest_parallel_target_wins(self, rewrite, lines):
        assert rewrite(f"rule r {{ {lines} }}", "kw") == ["y"]
        assert rewrite(f"rule r {{ {lines} }}", "kakw") == ["xay"]

    @pytest.mark.parametrize("consonant", "bkz")
    def test_one_variable_doubles_any_consonant(self, rewrite, consonant):
        assert rewrite("rule r: C:c -> c c / V __ V", f"a{consonant}a") == [f"a{consonant * 2}a"]

    def test_precomposed_and_decomposed_letters_are_one_symbol(self, tmp_path):
        text = "language xx\nsymbols a\u0308 b e\nlexicon roots { b\u00e4 }\nword w = roots\n"
        language = load_grammar(tmp_path, text + "optional rule r: \u00e4 -> e")
        assert language.generate("ba\u0308") == ["b\u00e4", "be"]
        assert language.analyze("ba\u0308")[0].root == language.analyze("b\u00e4")[0].root == "b\u00e4"

    def test_a_letter_with_no_precomposed_form_stays_whole(self, rewrite):
        assert rewrite("rule r: x -> k", "xax̌", symbols="symbols x̌") == ["kax̌"]

    @pytest.mark.parametrize(
        "rule", ["rule r: z -> s", "rule r: z -> s when [+loan]", "rule r: a -> e / z __ when [-loan]"]
    )
    def test_a_rule_that_matches_nothing_loses_no_form(self, tmp_path, rule):
        text = "features { loan }\nlexicon roots { ba [+loan]; da [-loan] }\nword w = roots\n"
        language = load_grammar(tmp_path, LATIN + text + rule)
        assert [dict(language.analyze(word)[0].features) for word in ("ba", "da")] == [
            {"loan": True},
            {"loan": False},
        ]
        assert language.generate("ba") + language.generate("da") == ["ba", "da"]

    def test_the_order_of_rules_matters(self, rewrite):
        insert, voice = "rule insert: 0 -> i / C C + __ C\n", "rule voice: t -> d / {b d g} + __\n"
        assert rewrite(insert + voice, "arg+ta") == ["argita"]
        assert rewrite(voice + insert, "arg+ta") == ["argida"]


@pytest.mark.parametrize(
    ("rule", "given", "expected"),
    [
        ("rule r: h -> 0 / V __ V", "ahah", "aah"),
        ("rule r: {l r}:x C:y -> y a x / __ + C", "kolf+ta", "kofalta"),
        ("rule r: {t d s} -> {c j x} / __ i", "tidisisa", "cijixisa"),
        ('rule r: {t d} -> {"ts" 0}', "tad", "tsa"),
        ("class Hard = p t\nclass Soft = b d\nrule r: Hard -> Soft", "pat", "bad"),
        ("rule r: C V -> V C / __ #", "bada", "baad"),
        ("rule r: a -> e / # __ / __ #", "ababa", "ebabe"),
        ("rule r: a -> e / __ C* i", "abanti", "abenti"),
        ("rule r: a -> e / (b | d u) __", "baduaua", "bedueua"),
        ("rule r: n -> m / __ !V", "nantan", "namtam"),
        ("rule r: a -> 0 / V:x C __ C x", "ibatiobati", "ibtiobati"),
        ("rule r: n b -> m b", "anban+bo", "ambambo"),
        ("rule r: n + b -> m b", "anban+bo", "anbambo"),
        ("rule r: a -> e / < __", "aba+a", "ebaa"),
        ("rule r: a -> e / __ >", "aba+a", "abea"),
        ("rule r: a -> e / __ +", "aba+a", "abee"),
        ("rule r in stem: a -> e", "aba+ta", "ebeta"),
        ("rule r in stem: a -> e / __ t", "ata+ta", "etata"),
        ("rule r in stem: a -> e / __ > t", "ata+ta", "ateta"),
        ("rule r: 0 -> i / C __ C", "abt+ka", "abitika"),
        ("rule r: 0 -> e / # __ s C", "skol", "eskol"),
        ("rule r: 0 -> u / C __ #", "kat", "katu"),
        ("rule r: a a -> b", "aaaaa", "bba"),
        ("rule r: a -> b / a __", "aaaa", "abbb"),
        ("spreading rule r: a -> b / a __", "aaaa", "abab"),
        ("spreading rule r: a -> e / e C* __", "ev+lardan", "evlerden"),
        ("rule r { a -> b; b -> a }", "abba", "baab"),
        ("rule r { k -> k / __ k; k -> x / V __ }", "akakka", "axakka"),
        ("rule r: a + e -> 0 + o\nrule s: o -> u / > __", "ba+e", "bu"),
        ("rule r: a + e -> o\nrule s: o -> u / > __", "ba+e", "bo"),
    ],
)
def test_obligatory_rules(rewrite, rule, given, expected):
    assert rewrite(rule, given) == [expected]


@pytest.mark.parametrize(
    ("rule", "given", "expected"),
    [
        ("rule r: n -> {m l} / __ {p r}", "anpanranta", "ampalranta"),
        ("rule r: x -> {a e} / {{a o u} {e i}} C* __", "olxkilx", "olakile"),
        ("class B = o u\nclass F = e i\nclass H = B F\nrule r: x -> {a e} / H C __", "olxilx", "olaile"),
        ("spreading rule r: x -> {u i} / {{o u} {e i}} C* __", "olxmxteknxlx", "olumuteknili"),
        ("rule r: {{p b} {t d}} -> {m n}", "pabatada", "mamanana"),
        ("rule r: 0 -> {m n} {b d} / a __ {p t}", "apat", "ambpandt"),
        ("rule r: x C -> {a e} C / {o i} __", "oxtixk", "oatiek"),
        ("rule r: x -> {a e} / {p t}:y __ {o i}", "pxitxokxo", "peitaokxo"),
        ("rule r: x -> {a e} / {p t} __ / __ {k s}", "txaxk", "teaak"),
    ],
)
def test_a_set_pairs_off_with_its_context_or_with_groups(rewrite, rule, given, expected):
    assert rewrite(rule, given) == [expected]


def test_an_optional_rule_applies_to_each_match_on_its_own(rewrite):
    forms = rewrite("optional rule r: a -> e", "aba")
    assert (forms[0], set(forms[1:3]), forms[3:]) == ("aba", {"eba", "abe"}, ["ebe"])


@pytest.mark.parametrize(
    ("mode", "standard", "other"), [("variant", "agku", "akku"), ("usual", "akku", "agku")]
)
def test_variants_are_generated_only_on_request(rewrite, mode, standard, other):
    rule = f"{mode} rule r: g + k -> k k"
    assert rewrite(rule, "ag+ku") == [standard]
    assert rewrite(rule, "ag+ku", variants=True) == [standard, other]


def test_a_condition_leaves_other_words_to_the_next_line(rewrite):
    rule = "rule r { k -> c when [+loan]; k -> x }"
    assert rewrite(rule, "ka", "[+loan]") + rewrite(rule, "ka", "[-loan]") == ["ca", "xa"]


def test_a_filter_forbids_a_string_at_its_place_in_the_order(rewrite):
    assert rewrite("optional rule r: a -> 0\nforbid f: C C C", "batak+s") == ["bataks", "btaks"]
    assert rewrite("forbid f: C C\nrule r: a -> 0", "bat") == ["bt"]


def test_a_filter_can_have_a_condition_and_variables(rewrite):
    assert rewrite("forbid f: C:x V x when [-loan]", "bab", "[-loan]") == []
    assert rewrite("forbid f: C:x V x when [-loan]", "bab", "[+loan]") == ["bab"]
    assert rewrite("forbid f: C:x V x when [-loan]", "bad", "[-loan]") == ["bad"]
