"""The cases as plain files with a JSON description, for tools and for runners in other languages."""
