"""A series carried to later years or older ages."""
