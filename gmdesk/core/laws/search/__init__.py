"""Finding the parameters with the least loss: for any law, and for the Makeham curve."""
