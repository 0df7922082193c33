section: 4.5.6
rule: A library that is in no search path is looked for in `/lib` and `/usr/lib`.
cites: [4.5.6/4, 4.5.6/5, 4.5.6/8, 10.5.3/18, 8.14/3, 6.3.1/9, 9.2/8, 6.5/6, 4.5.1/3, 6.3.1/8, 8.14/5]
cases:
  - name: after-the-search-path
    note: The pattern `%` lets any plain file of `/usr/lib` stand in for a library. If that directory has none, the first step tests nothing.
    makefile: |
      name := $(shell for f in /usr/lib/*; do test -f "$$f" && basename "$$f" && break; done)
      .LIBPATTERNS = %
      VPATH = own
      system: $(name:%=-l%) ; @case '$<' in '' | /lib/$(name) | /usr/lib/$(name)) echo system;; *) echo '$<';; esac
      copy: ; @touch own/$(name)
      local: $(name:%=-l%) ; @test -z '$(name)' || test '$<' = own/$(name) && echo local
    files: {own: {dir: true}}
    steps:
      - expect:
          stdout: |
            system
      - args: [copy]
        expect: {}
        writes: [own, "own/{{any}}"]
      - args: [local]
        expect:
          stdout: |
            local
