"""Reinforced concrete tanks (TK). Forces and areas of bars are for a unit length of wall."""
