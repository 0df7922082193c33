section: 3.1
rule: A comment in a recipe is passed to the shell like any other text.
cases:
  - name: the-shell-decides
    cites: [3.1/20, 3.1/21, 5.2/1]
    makefile: |
      all:
      	echo a#b '#c' # d
      	# whole line
    expect:
      stdout: |
        echo a#b '#c' # d
        a#b #c
        # whole line

  - name: references-in-it-are-expanded
    cites: [3.1/20, 5.1.2/1, 5.2/1]
    makefile: |
      x = value
      all:
      	# $(x)
    expect:
      stdout: |
        # value

  - name: after-a-semicolon
    cites: [3.1/20, 4.2/6, 4.2/7, 5.2/1]
    makefile: |
      all: ; echo 'a # b' # c
    expect:
      stdout: |
        echo 'a # b' # c
        a # b

  - name: backslash-is-kept
    cites: [3.1/20, 5.1/10]
    makefile: |
      all:
      	@printf '%s\n' 'a\#b'
    expect:
      stdout: |
        a\#b
