section: 6.14
rule: "`.VARIABLES` lists the names of the global variables defined so far."
cases:
  - name: so-far
    cites: [6.14/25, 6.14/26, 8.2/32, 8.2/39, 6.2.2/4]
    makefile: |
      my_a = 1
      early := $(filter my_%,$(.VARIABLES))
      my_b =
      all:
      	@echo '[$(early)] [$(sort $(filter my_%,$(.VARIABLES)))]'
    expect:
      stdout: |
        [my_a] [my_a my_b]
  - name: every-origin
    cites: [6.14/25, 6.14/26, 8.2/32, 8.2/39, 9.5/1, 6.10/2, 10.3/18]
    makefile: |
      all:
      	@echo '$(sort $(filter CC my_%,$(.VARIABLES)))'
    args: [my_cli=1]
    env: {my_env: 1}
    expect:
      stdout: |
        CC my_cli my_env
  - name: not-target-or-pattern-specific
    cites: [6.14/25, 6.14/26, 8.2/32, 6.11/4, 6.12/2]
    makefile: |
      my_global = 1
      all: my_target = 1
      a%: my_pattern = 1
      all:
      	@echo '$(filter my_%,$(.VARIABLES))'
    expect:
      stdout: |
        my_global
  - name: one-removed-and-one-added
    cites: [6.14/25, 6.9/4, 8.2/32, 6.2.2/4]
    since: 4.2
    makefile: |
      my_a = 1
      early := $(.VARIABLES)
      early := $(.VARIABLES)
      undefine my_a
      my_b = 1
      all:
      	@echo '$(filter my_%,$(.VARIABLES))'
    expect:
      stdout: |
        my_b
  - name: saves-and-restores-by-name
    cites: [6.14/25, 8.9/7, 8.10/2, 8.2/32, 8.2/39, 8.6/6, 8.6/9, 6.9/4, 6.1/9, 8.10/4, 6.2.1/3]
    makefile: |
      opt_a = $(late)
      opt_b = 2
      $(foreach n,$(filter opt_%,$(.VARIABLES)),$(eval old_$n = $(value $n))$(eval undefine $n))
      late = 1
      all:
      	@echo '$(sort $(filter opt_% old_%,$(.VARIABLES))) $(old_opt_a) $(old_opt_b)'
    expect:
      stdout: |
        old_opt_a old_opt_b 1 2
