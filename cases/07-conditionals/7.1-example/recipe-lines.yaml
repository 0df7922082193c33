section: 7.1
rule: A conditional may choose among the lines of one recipe.
cases:
  - name: recipe-continues-around-it
    makefile: |
      all:
      	@echo start
      ifeq ($(mode),fast)
      	@echo fast
      else
      	@echo slow
      endif
      	@echo end
    steps:
      - args: [mode=fast]
        expect:
          stdout: |
            start
            fast
            end
      - expect:
          stdout: |
            start
            slow
            end
  - name: else-is-optional
    makefile: |
      all:
      ifeq ($(mode),fast)
      	@echo fast
      endif
      	@echo end
    expect:
      stdout: |
        end
  - name: skipped-recipe-leaves-room-for-a-pattern-rule
    makefile: |
      a.x:
      ifdef own
      	@echo own
      endif
      %.x:
      	@echo 'pattern'
    expect:
      stdout: |
        pattern
