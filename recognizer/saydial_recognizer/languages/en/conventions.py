"""How the spellings of other languages sound, in English phones.

Letter-to-sound gives what an English speaker makes of a foreign name on sight. These rules give
what someone says who knows the person. A convention applies where its `hint` is found.
"""

import re
import unicodedata
from collections.abc import Iterator
from functools import cached_property

from saydial_recognizer.languages.en.latin import plain_letters

# A rule is PATTERN=PHONES, with dots between phones. The first rule that matches is taken.
_COMMON_RULES = r"""
    (?P<twice>[b-df-hj-np-tv-z])(?=(?P=twice))= tch=CH sch=SH ch=CH sh=SH zh=ZH ph=F th=T kh=K gh=G
    ck=K qu=K.W ng$=NG n(?=[gk])=NG c(?=[eiy])=S (?<=[aeiou])h(?![aeiouy])= y(?=[aeiou])=Y
    aa=AA ee=IY ii=IY oo=UW uu=UW ou=UW a[iy](?![aeiou])=AY e[iy](?![aeiou])=EY
    o[iy](?![aeiou])=OY a[uw](?![aeiou])=AW e$=EY a$=AH a=AA e=EH i=IY o=OW u=UW y=IY
    b=B c=K d=D f=F g=G h=HH j=JH k=K l=L m=M n=N p=P q=K r=R s=S t=T v=V w=W x=K.S z=Z
"""


class _Rules:
    def __init__(self, text: str) -> None:
        rules = [rule.rpartition("=") for rule in text.split()]
        # An empty group closes each rule to name it, which lets `re` skip rules by first letter.
        pattern = "|".join(f"{rule[0]}(?P<r{n}>)" for n, rule in enumerate(rules))
        self.match = re.compile(pattern or "(?!)").match
        self.phones: dict[str | None, list[str]] = {
            f"r{n}": rule[2].replace(".", " ").split() for n, rule in enumerate(rules)
        }


# Compiled apart, since compiling them into every convention would slow each start.
_COMMON = _Rules(_COMMON_RULES)


class Convention:
    def __init__(self, hint: str, rules: str) -> None:
        self.hint = hint
        self._text = rules
        self._own_letters = set(rules)

    @cached_property
    def _rules(self) -> _Rules:
        return _Rules(self._text)

    def read(self, word: str) -> tuple[str, ...]:
        if not word.isascii():
            word = "".join(c if c in self._own_letters else plain_letters(c) for c in word)
        phones, at, own = [], 0, self._rules
        while at < len(word):
            if match := own.match(word, at):
                phones += own.phones[match.lastgroup]
            elif match := _COMMON.match(word, at):
                phones += _COMMON.phones[match.lastgroup]
            at = match.end() if match and match.end() > at else at + 1
        return tuple(phones)


CONTINENTAL = Convention("", "")
"""Pure vowels and every letter sounded, as in Japanese, Swahili and most romanizations."""

RESPELLING = Convention(
    "",
    r"""igh=AY eye=AY y(?![aeiou])=AY ah=AA a[iy]=EY a[uw]=AO eh=EH ih=IH oh=OW uh=AH oe=OW oa=OW
    o[uw]=AW ew=Y.UW ea=IY ar=AA.R or=AO.R [eiu]r=ER ee=IY oo=UW o[iy]=OY e[iy]=EY th=TH dh=DH
    a(?=[^aeiou]e$)=EY i(?=[^aeiou]e$)=AY o(?=[^aeiou]e$)=OW (?<=[aeiou][^aeiou])e$=
    a$=AH e$=AH i$=IH o$=OW u$=UW a=AE e=EH i=IH o=AA u=AH""",
)
"""One syllable of a guide such as shi-VAWN."""

CONVENTIONS = {
    "Polish": Convention(
        "[ąćęłńśźż]|sz|cz|rz[aeiouy]|[wnrl]sk[ai]$|wicz|iak$|dzi|cie[cjk]|^wo[jz]|[^aeiou]ek$"
        "|slaw|ow(?:na|a)$|rzy?$|^zb|^zdz|[dlrt]wig|yna$|^[bghkmz][ao]sia$|^i?w[oi][^aeiou]+a$",
        """szcz=SH.CH sz=SH cz=CH (?<=[kpt])rz=SH rz$=SH rz=ZH aw$=AA.F z(?=i[^aeou])=ZH ch=HH
        dż=JH dź=JH dzi(?=[aeouąę])=JH dz(?=i)=JH ci(?=[aeouąę])=CH si(?=[aeouąę])=SH
        zi(?=[aeouąę])=ZH c(?=i)=CH s(?=i)=SH ć=CH ś=SH ź=ZH ż=ZH ł=W ń=N ó=UW ą=AO.N ę=EH.N
        c=T.S w(?=[sckpt]|$)=F w=V i(?=[aeou])=Y aj=AY ej=EY oj=OY j=Y y=IH e=EH o=AO""",
    ),
    "Czech and South Slavic": Convention(
        "[čšžřěůňďť]|[ie]ć$|[vlnrkjs]ic$|ová$|^đ|^dj|[ln]j[aeiu]",
        """č=CH ć=CH š=SH dž=JH đ=JH dj=JH ž=ZH ř=R.ZH ě=Y.EH ň=N.Y (?<=i)c$=CH ch=HH c=T.S aj=AY
        ej=EY oj=OY j=Y (?<![aeiou])r(?![aeiouyě])=ER e=EH""",
    ),
    "Russian": Convention(
        "(?:[oe]va?|enko|[oe]vich|[oe]vna|sk(?:y|iy|aya))$|shch",
        "shch=SH kh=HH v$=F i[yi]$=IY (?<=[aeiou])e=Y.EH ^e=Y.EH j=Y e=EH o(?!$)=AO",
    ),
    "Spanish": Convention(
        "[ñáíóú]|[ae]z$|ll[aeo]s?$|^j[aou].*(?:[aeo]|os|an|er|in|us)$|[aeo]j[aeo]|^gu[ei]|^xi[mo]"
        "|qu[ei].*[aeo]$",
        """ñ=N.Y ll=Y j=HH ^x=HH g(?=[ei])=HH gu(?=[ei])=G qu=K ch=CH h= z=S u(?=[aei])=W
        (?<![aeiou])i(?=[aeo].)=Y""",
    ),
    "Portuguese": Convention(
        "[ãõ]|ç[ao]|[ln]h[ao]s?$|eir[ao]s?$|^joao",
        """ão=AW.N ao$=AW ões=OY.N.SH nh=N.Y lh=L.Y ch=SH x=SH ç=S j=ZH g(?=[ei])=ZH gu(?=[ei])=G
        qu(?=[ei])=K h= (?<=[aeiou])s(?=[aeiou])=Z o$=UW e$=IY""",
    ),
    "Italian": Convention(
        "(?:cc|zz|gli|gn|cch|gh|sc[ei]|^gi[aou]|^chi).*[aeio]$|(?:[ie]ni|[eo]lli|[eo]tt[io])$",
        """c?ch=K gh=G gli(?=[aeou])=L.Y gl(?=i)=L gn=N.Y sci(?=[aou])=SH sc(?=[ei])=SH
        c?ci(?=[aou])=CH c?c(?=[ei])=CH g?gi(?=[aou])=JH g?g(?=[ei])=JH zz?=T.S h= u(?=[aeio])=W
        (?<=[aeiou])s(?=[aeiou])=Z""",
    ),
    "French": Convention(
        "[èêëîôçœ]|é(?:e|$|[^z]+$)|eau|(?:[aeo]ux|ault|oi[rstx]|oise|ier|ques?|ille)$|^jean",
        """e?au(?:lt$|[xdt]$)?=OW eux?=UW oi[stx]?$=W.AA oi=W.AA ou[xs]?=UW ch=SH gn=N.Y qu=K ç=S
        ge(?=[ao])=ZH g(?=[eiéè])=ZH gu(?=[ei])=G j=ZH ph=F h= ée?=EY [èêë]=EH ier$=IY.EY
        e[rtz]$=EY es?$= ean=AA.N [ae]?in(?![aeiouné])=AE.N en(?![aeiouné])=AA.N ai=EH
        ill=IY.Y (?<=[aeiou])s(?=[aeiou])=Z [dstx]$=""",
    ),
    "German and Nordic": Convention(
        "[äöüßøå]|sch|tz|(?:mann|stein|berg|burg|bach|dt|sson|qvist|gaard)$|^(?:bj|kj|joha|jur|jue)"
        "|^wolfg",
        """tsch=CH sch=SH chs=K.S ch=K ^s(?=[pt])=SH s(?=tein)=SH ^s(?=[aeiouäöü])=Z ß=S t?z=T.S
        dt=T d$=T w=V qv=K.V ^v=F j=Y [ae][iy]=AY ie=IY eu=OY äu=OY au=AW ä=EH ae=EH [öø]r?=ER
        oer?=ER ü=UW ue=UW å=AO aa=AO er(?![aeiou])=ER e$=AH e(?=[nl]$)=AH
        i(?=[^aeiou]{2})=IH u(?=[^aeiou]{2})=UH o(?=[^aeiou]{2})=AO""",
    ),
    "Dutch": Convention(
        "ij|uij?[^aeiou]|aa[rlnst]|sma$|stra$|^jo(?:o|ris)|^jer?oe",
        "ui?j=OY ui=AW e?ij=AY oe=UW oo=OW ee=EY ie=IY ou=AW sch=S.K ch=K j=Y w=V e$=AH u=AH",
    ),
    "Turkish and Romanian": Convention(
        "[ğışșțţă]|^ç|oglu$|escu$",
        "ç=CH [şș]=SH [țţ]=T.S ğ= g(?=lu$)= [ıă]=AH c(?=u$)=K c=JH j=ZH ö=ER ü=UW e=EH",
    ),
    "Hungarian": Convention(
        "[őű]|^sz|zs|cs[aeiou]|cs$|gy$|^gy",
        "s?sz=S zs=ZH cs=CH gy=JH ny=N.Y ly=Y s=SH c=T.S j=Y [öő]=ER á=AA é=EY a=AO e=EH",
    ),
    "Irish": Convention(
        "^(?!b)(?=.*(?:[aeiou][bm]h|aoi|[aeiou]dh$|ghl))",
        """s(?=[ei])=SH aoi=IY [bm]h=V [dg]h= ch=K c=K ia=IY io=IH ai=AH ea=AE ei=EY a=AO e$=AH""",
    ),
    "Igbo and Yoruba": Convention(
        "[ẹọṣịụṅ]|gb|kp|kw|nw|^n[dgjkn]|^mb|^chi[dkmnz]|^(?:ol[auw]|ade|ay[oi]|ife|ob[ai]|ok[aeo]"
        "|og[ub]|oy[ei]|eze|uch|ug[ow]|ike|baba|tem)",
        """^n(?=[dgjkz])=EH.N ^m(?=[bg])=EH.M gb=B kp=P ṣ=SH ẹ=EH ọ=AO ị=IH ụ=UH ṅ=NG
        e(?=[^aeiou][aeiou])=EY""",
    ),
    "Indian": Convention(
        "[bdgjk]h[aeiour]|aa|ksh|^sr[iae]|(?:esh|ee[ptv]|[ae]ndra|[aiu]th[aiy]|swamy|an[iy]an|raj"
        "|rajan|nathan|kumar|ika|ya|preet|jit|ava|appa|ul[ua])$|krish|venk|^pra|^vi[jkgnsv]|^raj"
        "|[aeiou]zh|[nrt]th[iu]|^th[aiu][^aeiou][aiu]|vind$|gam$|vel$|v[aiy]ni$",
        """chh=CH bh=B dh=D jh=JH zh=L ^sr=SH.R ow=AW aa=AA ai=AY ay(?![aeiou])=EY au=AW
        a(?<![aeiou].a)(?<![aeiou]..a)(?=[^aeiou][aeiou])=AA a=AH ee=IY e(?=sh)=EY i(?!$)=IH
        u(?!$)=UH""",
    ),
    "Arabic and Persian": Convention(
        "q(?!u)|^kh|^gh|^abd|^a[hl][mh]|^m[ou][hs]|(?:ullah|[aei]d?din|[iy]yah?|eem|ee[dfr]|zadeh"
        "|[aeiou]h[aei][dmr]|oud|ou?ssef|suf|sein|ain|ah)$|[a-z]'[aiu]|^[fhz]a[iy][dfstz]|^[hjmnrswz]a[^aeiou]i[dfmr]$",
        """qu=K.UH kh=HH dh=D th=TH ai=EY ay(?![aeiou])=EY eh$=EY ah?$=AH
        a(?=[^aeiou]+(?:ee|ou|oo|i))=AH u(?=[^aeiou])=UH""",
    ),
    "Vietnamese": Convention(
        "[ơưđ\u1ea0-\u1eb7\u1ebe-\u1ec7\u1ed0-\u1ee3]|^ng[uoh]|^nh|nh$|uong$|uye[nt]$|ieu$|^xuan$",
        """^nguy=W ^ngh?=N ^nh=N.Y nh=N tr=CH ch$=K x=S gi=Z đ=D uy=W.IY [uư][oơ]=UW.AH [ơư]=AH
        ieu=Y.UW u(?=[ae])=W ao=AW i(?=n)=IH""",
    ),
    "Korean": Convention(
        "^(?:[a-z]{0,5}(?:[hgkjsy]eo(?:ng?|k|l|$)|[hk]y[ue]o?ng?|eung?$)|hy[eo]|[jt]ae|seo)",
        "eo=AH eu=UH ae=EH oe=W.EH ui=IY u(?=n)=AH y(?=[aeiou])=Y i(?=[nmk])=IH",
    ),
}
_HINTS = [(re.compile(convention.hint), convention) for convention in CONVENTIONS.values()]


def foreign_readings(word: str) -> Iterator[tuple[str, ...]]:
    """The word as read by each convention that its spelling hints at."""
    word = unicodedata.normalize("NFC", word)
    return (convention.read(word) for hint, convention in _HINTS if hint.search(word))
