"""What one run of make knows, as plain data. The rules of the language are in the other folders."""
