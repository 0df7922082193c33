section: 2.4
rule: One variable can supply a list to both the prerequisites and the recipe.
cites: [2.4/4, 2.4/7, 2.2/3, 5.2/1, 3.1.1/8, 3.1.1/9, 4.3/2]
cases:
  - name: list-over-two-lines
    makefile: |
      parts = head \
              body
      letter: $(parts)
      	cat $(parts) >letter
      head:
      	echo Dear >head
      body:
      	echo Thanks >body
    expect:
      stdout: |
        echo Dear >head
        echo Thanks >body
        cat head body >letter
      files: {letter: "Dear\nThanks\n"}
      any_order: true
    writes: [body, head]
