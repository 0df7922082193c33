section: 5.7.1
rule: Only `MAKE` written in the recipe itself marks a line as recursive; elsewhere `+` is needed.
cases:
  - name: through-another-variable
    cites: [5.7.1/7, 9.3/5]
    makefile: |
      again = $(MAKE)
      all:
      	touch ran; : $(again)
    args: [-n]
    expect:
      stdout: |
        touch ran; : {{make}}
      absent: [ran]
  - name: plus-makes-up-for-it
    cites: [5.7.1/8, 5.7.1/15, 9.3/26, 5.2/6, 5.7.3/1, 5.7.3/5, 5.7.1/2]
    makefile: |
      again = $(MAKE)
      all:
      	+$(again) inner
      inner:
      	touch inner
    args: [-n, --no-print-directory]
    expect:
      stdout: |
        {{make}} inner
        touch inner
      absent: [inner]
  - name: similar-text-does-not-count
    cites: [9.3/5, 9.3/26, 9.3/28, 6.5/12]
    makefile: |
      all:
      	touch a; : make MAKE
      	touch b; : $(MAKE_ARGS)$(REMAKE).
    args: [-n]
    expect:
      stdout: |
        touch a; : make MAKE
        touch b; : .
      absent: [a, b]
  - name: inside-a-function-call
    cites: [5.7.1/7, 5.7.1/13, 9.3/26, 8.4/8, 8.4/9, 8.4/7, 5.2/6]
    makefile: |
      all:
      	touch ran$(if ,$(MAKE))
    args: [-n]
    expect:
      stdout: |
        touch ran
      files: {ran: ""}
