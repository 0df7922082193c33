section: 5.3
rule: A simple command gets the same arguments whether or not make runs it without a shell.
cites: [5.3/1, 5.1/4]
cases:
  - name: single-quotes
    makefile: |
      all:
      	@printf '<%s>\n' 'a  b' c'd e'f
    expect:
      stdout: |
        <a  b>
        <cd ef>
  - name: empty-arguments
    makefile: |
      all:
      	@printf '<%s>\n' '' a '' ''
    expect:
      stdout: |
        <>
        <a>
        <>
        <>
  - name: backslashes
    makefile: |
      all:
      	@printf '<%s>\n' a\ b \'c d\\e \f
    expect:
      stdout: |
        <a b>
        <'c>
        <d\e>
        <f>
  - name: double-quotes
    makefile: |
      all:
      	@printf '<%s>\n' "a  'b'" "c\"d" "e\f"
    expect:
      stdout: |
        <a  'b'>
        <c"d>
        <e\f>
  - name: tabs-separate-words
    makefile: |
      all:
      	@printf	'<%s>\n'	a		b
    expect:
      stdout: |
        <a>
        <b>
