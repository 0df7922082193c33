section: 7.1
rule: A conditional may choose among the lines of one recipe.
cases:
  - name: recipe-continues-around-it
    cites: [7.1/2, 7.1/3, 7.1/17, 7.1/18, 7.2/12, 9.5/1, 7.2/11, 6.5/12, 7.2/43]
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
    cites: [7.1/11, 7.2/1, 7.2/3, 7.2/12, 7.2/11, 6.5/12, 7.2/43]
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
    cites: [7.2/42, 10.8/2, 7.2/20, 10.5.1/8, 7.2/21]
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
