section: 6.14
rule: "`.FEATURES` holds a word for each special feature that the make supports."
cases:
  - name: variables-and-conditionals
    cites: [6.14/28, 6.14/33, 6.14/51, 6.14/52, 8.2/32, 8.2/39]
    since: 3.82
    makefile: |
      all:
      	@echo '$(sort $(filter else-if target-specific undefine no-such-feature,$(.FEATURES)))'
    expect:
      stdout: |
        else-if target-specific undefine
  - name: rules
    cites: [6.14/28, 6.14/30, 6.14/44, 6.14/45, 6.14/48, 6.14/50, 8.2/32, 8.2/39]
    since: 4.0
    makefile: |
      all:
      	@echo '$(sort $(filter archives oneshell order-only second-expansion shortest-stem,$(.FEATURES)))'
    expect:
      stdout: |
        archives oneshell order-only second-expansion shortest-stem
  - name: options
    cites: [6.14/28, 6.14/31, 6.14/38, 6.14/46, 8.2/32, 8.2/39]
    since: 4.0
    makefile: |
      all:
      	@echo '$(sort $(filter check-symlink jobserver output-sync,$(.FEATURES)))'
    expect:
      stdout: |
        check-symlink jobserver output-sync
  - name: added-in-4.3
    cites: [6.14/28, 6.14/29, 6.14/34, 6.14/35, 8.2/32, 8.2/39]
    since: 4.3
    makefile: |
      all:
      	@echo '$(sort $(filter extra-prereqs grouped-target,$(.FEATURES)))'
    expect:
      stdout: |
        extra-prereqs grouped-target
  - name: added-in-4.4
    cites: [6.14/28, 6.14/40, 6.14/42, 6.14/49, 8.2/32, 8.2/39]
    since: 4.4
    makefile: |
      all:
      	@echo '$(sort $(filter jobserver-fifo notintermediate shell-export,$(.FEATURES)))'
    expect:
      stdout: |
        jobserver-fifo notintermediate shell-export
