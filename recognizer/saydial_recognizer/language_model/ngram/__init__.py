"""Back-off n-grams over numbered symbols: the words of a language model, or spelling units."""
