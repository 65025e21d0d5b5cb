"""The usual short forms of given names. The list is model-written.

It leaves out those that have become names of their own, such as Jack for John and Lisa for
Elizabeth, and has one spelling for each sound.
"""

from collections import defaultdict
from functools import cache

_TABLE = """
abigail: abby; abraham: abe; albert: al bert; alan allan allen: al; alexander: alex xander
alexandra: alex lexi; alexis: lexi; alfred: al alfie fred; alison allison: allie; amanda: mandy
andrew: andy drew; angela: angie; ann anne: annie; anthony antonio: tony; archibald: archie
arnold: arnie; arthur: art artie; barbara: barb; beatrice: bea; benjamin: ben benny benji
bernard: bernie; bethany: beth; beverly: bev; bradley: brad; calvin: cal; cameron: cam
caroline carolyn: carrie; cassandra: cassie cass; catherine katherine kathryn: kate katie kathy kat
charles: charlie chuck; charlotte: lottie charlie; christina christine kristina: chris chrissy tina
christopher christian: chris; clifford: cliff; clinton: clint; constance: connie; curtis: curt
cynthia: cindy; daniel: dan danny; danielle daniela: dani; david: dave davey
deborah debra: deb debbie; dennis: denny; dominic: dom; donald: don donnie; dorothy: dot dottie
douglas: doug; edward: ed eddie ted; edwin edgar edmund eduardo: ed eddie; eleanor: ellie
elijah: eli; elizabeth elisabeth: liz lizzie beth betty betsy libby; emily: em emmy; eugene: gene
evelyn: evie; ezekiel: zeke; florence: flo; frances: fran frannie; francis franklin: frank frankie
francisco: paco frank; frederick fredrick: fred freddie; gabriel: gabe; gabriela gabrielle: gabby
geoffrey jeffrey jeffery: jeff; gerald jerome: jerry; gertrude: trudy; gilbert: gil
gregory: greg; gwendolyn: gwen; harold: hal harry; henry: hank; herbert: herb; howard: howie
isaac: ike; isabel isabella isabelle: izzy bella; jacob: jake; jacqueline: jackie
james: jim jimmy jamie; janet janice: jan; jennifer: jen jenny; jessica: jess jessie; john: johnny
jonathan: jon jonny; joseph: joe joey; josephine: jo josie; joshua: josh; judith: judy
julia julian: jules; kathleen: kathy kate katie; kenneth: ken kenny; kevin: kev
kimberly: kim kimmy; lawrence laurence: larry; leonard: len lenny leo; lillian: lily; louis: lou
lucas: luke; lucille: lucy; madeline madison: maddie; margaret: maggie meg peggy marge
martin: marty; matthew: matt matty; maxwell maximilian: max; megan: meg
melanie: mel; melissa: mel missy; michael: mike mikey mick; michelle: shelly; mitchell: mitch
mohammed muhammad mohamed: mo; natalie: nat; nathan: nate; nathaniel: nate nathan
nicholas nicolas: nick nicky; nicole: nikki; norman: norm; oliver: ollie; olivia: liv livvy
pamela: pam; patricia: pat patty trish tricia; patrick: pat paddy; penelope: penny; peter: pete
philip phillip: phil; randall randolph: randy; raymond: ray; rebecca: becky becca; reginald: reggie
richard: rich rick ricky richie dick; robert: bob bobby rob robbie; roberta: bobbie; rodney: rod
ronald: ron ronnie; rosemary: rose rosie; russell: russ; salvatore: sal; samantha samuel: sam sammy
sandra: sandy; sebastian: seb; sidney: sid; solomon: sol; stanley: stan; stephanie: steph
stephen steven: steve stevie; stuart stewart: stu; susan suzanne susanna: sue susie
tamara: tammy; terence terrence: terry; teresa theresa: terry tess; theodore: ted teddy theo
thomas: tom tommy; timothy: tim timmy; tobias: toby; valerie: val; veronica: ronnie; victor: vic
victoria: vicky tori; vincent: vince vinny; virginia: ginny; vivian: viv; walter: walt wally
wesley: wes; william: bill billy will willie; zachary: zach
"""


def short_forms(name: str) -> list[str]:
    return _forms()[0].get(name, [])


def long_forms(name: str) -> list[str]:
    return _forms()[1].get(name, [])


@cache
def _forms() -> tuple[dict[str, list[str]], dict[str, list[str]]]:
    shorter: dict[str, list[str]] = {}
    longer: dict[str, list[str]] = defaultdict(list)
    for row in _TABLE.strip().replace("\n", ";").split(";"):
        names, forms = map(str.split, row.split(":"))
        shorter |= dict.fromkeys(names, forms)
        for form in forms:
            longer[form] += names
    return shorter, longer
