section: 6.14
rule: "`.FEATURES` holds a word for each special feature that the make supports."
cases:
  - name: variables-and-conditionals
    since: 3.82
    makefile: |
      all:
      	@echo '$(sort $(filter else-if target-specific undefine no-such-feature,$(.FEATURES)))'
    expect:
      stdout: |
        else-if target-specific undefine
  - name: rules
    since: 4.0
    makefile: |
      all:
      	@echo '$(sort $(filter archives oneshell order-only second-expansion shortest-stem,$(.FEATURES)))'
    expect:
      stdout: |
        archives oneshell order-only second-expansion shortest-stem
  - name: options
    since: 4.0
    makefile: |
      all:
      	@echo '$(sort $(filter check-symlink jobserver output-sync,$(.FEATURES)))'
    expect:
      stdout: |
        check-symlink jobserver output-sync
  - name: added-in-4.3
    since: 4.3
    makefile: |
      all:
      	@echo '$(sort $(filter extra-prereqs grouped-target,$(.FEATURES)))'
    expect:
      stdout: |
        extra-prereqs grouped-target
  - name: added-in-4.4
    since: 4.4
    makefile: |
      all:
      	@echo '$(sort $(filter jobserver-fifo notintermediate shell-export,$(.FEATURES)))'
    expect:
      stdout: |
        jobserver-fifo notintermediate shell-export
