section: 6.1
rule: "`$(name)` and `${name}` both stand for the variable's value."
cases:
  - name: both-forms
    makefile: |
      pet = cat
      all:
      	@echo '$(pet) ${pet}'
    expect:
      stdout: |
        cat cat
  - name: mixed-nesting
    makefile: |
      key = pet
      pet = cat
      all:
      	@echo '$(${key}) ${$(key)}'
    expect:
      stdout: |
        cat cat
  - name: extra-closer-is-text
    makefile: |
      pet = cat
      all:
      	@echo '$(pet)) ${pet}}'
    expect:
      stdout: |
        cat) cat}
  - name: blanks-are-part-of-the-name
    basis: observed
    makefile: |
      pet = cat
      all:
      	@echo '[$( pet)] [$(pet )] [$(pet)]'
    expect:
      stdout: |
        [] [] [cat]
  - name: empty-name
    basis: observed
    makefile: |
      all:
      	@echo 'a$()b${}c'
    expect:
      stdout: |
        abc
