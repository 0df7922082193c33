section: 6.14
rule: "`.INCLUDE_DIRS` lists the directories searched for included makefiles, and changing it does not change the search."
cases:
  - name: holds-the-I-options-in-order
    cites: [6.14/53, 9.8/43, 9.8/45, 8.2/32]
    makefile: |
      all:
      	@echo '$(filter my_%,$(.INCLUDE_DIRS))'
    files:
      my_a/x: ""
      my_b/x: ""
    args: [-I, my_b, -I, my_a]
    expect:
      stdout: |
        my_b my_a
  - name: missing-directory-is-left-out
    basis: quirk
    note: GNU make leaves a missing directory out of the list, which changes no search.
    makefile: |
      all:
      	@echo '$(filter my_%,$(.INCLUDE_DIRS))'
    files:
      my_a/x: ""
    args: [-I, my_none, -I, my_a]
    expect:
      stdout: |
        my_a
  - name: reset-by-I-dash
    cites: [6.14/53, 9.8/44, 9.8/41, 9.8/45]
    section: 9.8
    since: 4.4
    makefile: |
      all:
      	@echo '[$(.INCLUDE_DIRS)]'
    files:
      a/x: ""
      b/x: ""
    args: [-I, a, -I-, -I, b]
    expect:
      stdout: |
        [b]
  - name: adding-has-no-effect
    cites: [6.14/54, 6.6/3, 3.3/25, 6.5/12]
    makefile: |
      .INCLUDE_DIRS += inc
      -include part.mk
      all:
      	@echo '[$(v)]'
    files:
      inc/part.mk: |
        v = found
    expect:
      stdout: |
        []
  - name: emptying-has-no-effect
    cites: [6.14/54, 3.3/1, 9.8/41, 6.5/1]
    makefile: |
      .INCLUDE_DIRS :=
      include part.mk
      all:
      	@echo '[$(v)]'
    files:
      inc/part.mk: |
        v = found
    args: [-I, inc]
    expect:
      stdout: |
        [found]
  - name: final-slashes-are-dropped
    basis: quirk
    note: The spelling of a directory in the list changes no search.
    since: 3.82
    makefile: |
      all:
      	@echo '$(wordlist 1,2,$(.INCLUDE_DIRS))'
    files: {a/x: ""}
    args: [-I, /, -I, a//]
    expect:
      stdout: |
        / a
