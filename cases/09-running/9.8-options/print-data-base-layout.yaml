section: 9.8
rule: The data base has fixed headings and marks, which shell completion and other tools parse.
basis: observed
cases:
  - name: headings
    makefile: |
      out: src | dir
      	@echo $(v)
      dir: ; @:
    files: {src: "", dir: ""}
    args: [-pqr]
    expect:
      stdout: |
        {{lines}}
        # Make data base, printed on {{any}}

        # Variables

        {{lines}}

        # Implicit Rules

        # {{any}}

        # Files

        {{lines}}

        # files hash-table stats:
        {{lines}}
        # Finished Make data base on {{any}}
        {{lines}}
      status: 1
  - name: target-entry
    since: 4.0
    makefile: |
      out: src | dir
      	@echo $(v)
      dir: ; @:
    files: {src: "", dir: ""}
    args: [-pqr]
    expect:
      stdout: |
        {{lines}}
        # Files
        {{lines}}

        out: src | dir
        {{lines}}
        #  recipe to execute (from 'Makefile', line 2):
        	@echo $(v)

        {{lines}}
      status: 1
  - name: source-is-not-a-target
    makefile: |
      out: src | dir
      	@echo $(v)
      dir: ; @:
    files: {src: "", dir: ""}
    args: [-pqr]
    expect:
      stdout: |
        {{lines}}
        # Files
        {{lines}}
        # Not a target:
        src:
        {{lines}}
      status: 1
  - name: phony-mark
    makefile: |
      .PHONY: tidy
      tidy: ; @:
    files: {src: "", dir: ""}
    args: [-pqr]
    expect:
      stdout: |
        {{lines}}
        tidy:
        #  Phony target (prerequisite of .PHONY).
        {{lines}}
      status: 1
  - name: completion-goal
    makefile: |
      out: src | dir
      	@echo $(v)
      dir: ; @:
    files: {src: "", dir: ""}
    args: [-pq, .DEFAULT]
    expect:
      stdout: |
        {{lines}}
        # Files
        {{lines}}
        out: src | dir
        {{lines}}
      stderr: |
        make: *** No rule to make target '.DEFAULT'.  Stop.
      status: 2
      stderr_has: [.DEFAULT]
  - name: double-colon
    makefile: |
      log:: src ; @:
    files: {src: "", dir: ""}
    args: [-pqr]
    expect:
      stdout: |
        {{lines}}
        log:: src
        {{lines}}
      status: 1
  - name: pattern-rule
    note: Tools read the data base by paragraphs. After pattern rules, no blank line comes before `# Files`.
    since: 4.3
    makefile: |
      %.up: %.low ; tr a b
      all: ; @:
    files: {src: "", dir: ""}
    args: [-pqr]
    expect:
      stdout: |
        {{lines}}
        # Implicit Rules

        %.up: %.low
        #  recipe to execute (from 'Makefile', line 1):
        	{{any}}tr a b

        # {{any}}
        # Files

        {{lines}}
      status: 1
