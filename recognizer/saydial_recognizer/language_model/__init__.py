"""Word n-grams for dictation. See docs/internals/language-models.md, and `build` to make one."""
