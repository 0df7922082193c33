section: 6.1
rule: "`$(name)` and `${name}` both stand for the variable's value."
cases:
  - name: both-forms
    cites: [6.1/1]
    makefile: |
      pet = cat
      all:
      	@echo '$(pet) ${pet}'
    expect:
      stdout: |
        cat cat
  - name: mixed-nesting
    cites: [6.1/1, 6.3.2/3]
    makefile: |
      key = pet
      pet = cat
      all:
      	@echo '$(${key}) ${$(key)}'
    expect:
      stdout: |
        cat cat
  - name: extra-closer-is-text
    cites: [6.1/1, 6.1/5]
    makefile: |
      pet = cat
      all:
      	@echo '$(pet)) ${pet}}'
    expect:
      stdout: |
        cat) cat}
  - name: blanks-are-part-of-the-name
    basis: quirk
    note: GNU make finds no variable if a blank is inside the reference, which is only ever a makefile's mistake.
    rule: A blank inside a reference is part of the name, so the variable is not found.
    makefile: |
      pet = cat
      all:
      	@echo '[$( pet)] [$(pet )] [$(pet)]'
    expect:
      stdout: |
        [] [] [cat]
  - name: empty-name
    rule: A reference with an empty name expands to nothing.
    basis: observed
    makefile: |
      all:
      	@echo 'a$()b${}c'
    expect:
      stdout: |
        abc
