section: 6.14
rule: "`.INCLUDE_DIRS` lists the directories searched for included makefiles, and changing it does not change the search."
cases:
  - name: holds-the-I-options-in-order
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
    basis: observed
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
    since: 3.82
    basis: observed
    makefile: |
      all:
      	@echo '$(wordlist 1,2,$(.INCLUDE_DIRS))'
    files: {a/x: ""}
    args: [-I, /, -I, a//]
    expect:
      stdout: |
        / a
