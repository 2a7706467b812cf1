"""The controls of a recipe, generated from the declarations of laws and estimators."""
