"""The tabs: each asks one question of the current fit."""
