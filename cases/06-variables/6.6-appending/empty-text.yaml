section: 6.6
rule: Appending to a simple variable equals reassigning it with a space and the new text, even if that text is empty.
cases:
  - name: nothing-after-the-operator
    cites: [6.6/9, 6.6/10]
    erratum: append-empty-text
    note: The manual equates `v += more` with `v := $(v) more`, which leaves a final space. GNU make adds no space when the text is empty.
    makefile: |
      v := a
      v +=
      all:
      	@echo '[$(v)]'
    expect:
      stdout: |
        [a ]
    gnu:
      stdout: |
        [a]
  - name: text-expands-to-nothing
    cites: [6.6/9, 6.6/10, 6.5/12]
    erratum: append-empty-text
    note: By the manual's equivalence each append adds a space. GNU make skips an append whose text expands to nothing.
    makefile: |
      v := a
      v += $(none)
      v += b
      all:
      	@echo '[$(v)]'
    expect:
      stdout: |
        [a  b]
    gnu:
      stdout: |
        [a b]
  - name: recursive-variable-keeps-the-space
    cites: [6.6/3, 6.6/11, 6.5/12]
    rule: Appending a reference to a recursive variable adds the space, even if the reference expands to nothing.
    makefile: |
      v = a
      v += $(none)
      all:
      	@echo '[$(v)]'
    expect:
      stdout: |
        [a ]
