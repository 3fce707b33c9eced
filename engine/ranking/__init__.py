"""The estimated figures that order the candidates."""
