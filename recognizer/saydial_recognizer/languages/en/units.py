"""The phones of ARPAbet, without stress."""

ENGLISH_PHONES = tuple(
    "AA AE AH AO AW AY B CH D DH EH ER EY F G HH IH IY JH K "  # noqa: SIM905
    "L M N NG OW OY P R S SH T TH UH UW V W Y Z ZH".split()
)
