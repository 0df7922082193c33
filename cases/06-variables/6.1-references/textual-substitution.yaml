section: 6.1
rule: A value is pasted in as plain text, with nothing added around it.
cases:
  - name: builds-a-command-word
    cites: [6.1/5, 6.1/6, 6.1/7]
    makefile: |
      a = ec
      b = ho
      all:
      	@$(a)$(b) x$(a)y
    expect:
      stdout: |
        xecy
  - name: affixes-touch-only-the-ends
    cites: [6.1/5]
    makefile: |
      l = a b c
      all:
      	@echo '<$(l)>'
    expect:
      stdout: |
        <a b c>
  - name: quotes-are-ordinary
    cites: [6.1/5, 6.5/2]
    makefile: |
      v = "a  b"
      all:
      	@echo '[$(v)]'
    expect:
      stdout: |
        ["a  b"]
