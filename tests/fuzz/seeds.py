"""Small, sound files that use most of each format, and further words of each."""

JSGF = """#JSGF V1.0 UTF-8 en;
grammar com.example.lights;
import <other.*>;
/** @example turn on the lamp */
public <order> = [please] (/3/ turn | /0.5/ switch) <state> {state} <thing>+ {thing} [<when>];
public <count> = (one {n=1} | two {n=2} | "twenty one" {n=21})* <NULL> | <VOID> | <lights.again>;
<state> = on | off;  // a comment
<thing> = [the] (lamp | fan | 电视 | <other.room>);
<when> = now | in 5 minutes;
<again> = again [<again>];
"""
JSGF_IMPORTED = "#JSGF V1.0; grammar other; public <room> = hall | kitchen;"
JSGF_WORDS = r"""( ) [ ] * + | ; = / /1/ /0/ { } {a} {a=} {\}} " "" < > <order> <again> <NULL>
    <VOID> <GARBAGE> public import /* */ // UTF-16 GBK idna utf-7 unicode_escape rot13 (<NULL>)*
    [<NULL>]+"""

PFSG = """name order
nodes 6 NULL turn state lamp NULL please
initial 0
final 4
transitions 7
0 1 -6931
0 5 -6931
5 1 0
1 2 0
2 3 0
3 2 -20000
3 4 -100

name state
nodes 4 NULL on off NULL
initial 0
final 3
transitions 4
0 1 -5108
0 2 -9163
1 3 0
2 3 0
"""
PFSG_WORDS = (
    "name nodes initial final transitions NULL order state 0 1 2 3 4 5 20000 <s> </s> -pau-"
)

ARPA = r"""\data\
ngram 1=7
ngram 2=5
ngram 3=2

\1-grams:
-0.8 </s>
-99 <s> -0.3
-1.5 <unk>
-0.7 call -0.2
-0.9 me -0.1
-0.9 at -0.4
-1.0 work

\2-grams:
-0.2 <s> call -0.1
-0.3 call me -0.2
-0.4 me at
-0.1 at work
-0.2 work </s>

\3-grams:
-0.1 <s> call me
-0.2 call me at

\end\
"""
ARPA_WORDS = r"<s> </s> <unk> <contact> <user> CALL call-me 5 99 -99 0 \end\ \2-grams: \4-grams:"

SENTENCES = "Call me at work.\nCall me at home, please.\nSee you at work.\nPlease call Maria.\n" * 3

VCARD = """BEGIN:VCARD
VERSION:3.0
UID:3f2a-0001
FN:Dr. Ada "Addy" Lovelace (maths)
N:Lovelace;Ada;King,Byron;Dr.;PhD
NICKNAME:Countess,A\\,L
ORG:Engines Ltd;Research
item1.TEL;TYPE="cell,voice";PREF=1:+1 (201) 555-0123 x7
item1.X-ABLABEL:_$!<Mobile>!$_
TEL;VALUE=uri:tel:555-0100;ext=12;phone-context=+1201
X-SAYDIAL-PRONUNCIATION:AY-duh LUV-lace
CATEGORIES:starred
END:VCARD
BEGIN:VCARD
VERSION:2.1
N;CHARSET=UTF-8;ENCODING=QUOTED-PRINTABLE:=E5=8D=95;=E4=
=BC=9F;;;
X-PHONETIC-LAST-NAME:shan4
SOUND;X-IRMC-N:shan;wei3
TEL;X-CUSTOM(CHARSET=UTF-8,ENCODING=QUOTED-PRINTABLE,=E5=AE=B6):131 2555 0123
NICKNAME;ENCODING=B:TWF4
AGENT:
BEGIN:VCARD
FN:Aide
END:VCARD
END:VCARD
"""
VCARD_WORDS = r""": ; , = " \n ;PREF= ;PREF=1 ;CHARSET=GBK ;CHARSET=UTF-16 ;CHARSET=idna
    ;CHARSET=utf-7 BEGIN END VCARD N
    ;CHARSET=punycode ;CHARSET=unicode_escape \ud800 ;ENCODING=B ;QUOTED-PRINTABLE
    FN TEL KIND org group 1.3E+10 1-800-FLOWERS # * %ff 老王 欧阳 / $5 12:30 3rd Иван"""

MANIFEST_WORDS = r"""{dose} {dose.a} {a} { } {{ [ ] [[phrases]] [[lists.dose]] = " "" . , \u0000 \n
    true 1979-05-27 [] {} en zh es con forms.a.text.en reviewed variants reading slots id 不 not"""
