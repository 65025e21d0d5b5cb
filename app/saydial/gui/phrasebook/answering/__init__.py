"""The view that is turned to the other person, and the pads with which they answer."""
