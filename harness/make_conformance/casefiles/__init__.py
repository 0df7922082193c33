"""The text of case files: YAML with line numbers, placeholders, sections, and hints for authors."""
