section: 9.8
rule: A `-r` in the makefile clears the default suffixes, and leaves those that the makefile adds.
cites: [5.7.3/33, 9.8/79, 9.8/80, 10.7/24, 6.6/3, 10.5.3/39, 10.5.3/43, 9.2/8, 9.2/9]
cases:
  - name: only-its-own-stay
    erratum: makefile-r-keeps-suffixes
    note: The manual has `-r` clear the default list of suffixes. If the makefile both sets the option and adds a suffix, GNU make keeps the whole list.
    makefile: |
      MAKEFLAGS += -r
      .SUFFIXES: .own
      a.own b.c: ; @echo '[$*]'
    args: [a.own, b.c]
    expect:
      stdout: |
        [a]
        []
    gnu:
      stdout: |
        [a]
        [b]
