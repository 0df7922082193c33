section: 2.3
rule: Prerequisites are brought up to date by their own rules before their target is judged.
cases:
  - name: generated-source
    cites: [2.2/11, 2.3/14, 2.3/16, 2.3/19, 4.2/15]
    makefile: |
      site: page
      	@echo site
      page: page.src
      	@echo page; touch page
      page.src: grammar
      	@echo source; touch page.src
    files:
      site: {age: 20}
      page: {age: 30}
      page.src: {age: 40}
      grammar: {age: 10}
    expect:
      stdout: |
        source
        page
        site
    writes: [page, page.src]

  - name: only-the-last-step-is-stale
    cites: [2.3/11, 2.3/15, 2.3/17, 2.3/18]
    makefile: |
      site: page
      	@echo site
      page: page.src
      	@echo page
    files:
      site: {age: 20}
      page: {age: 10}
      page.src: {age: 30}
    expect:
      stdout: |
        site

  - name: missing-middle-file
    cites: [2.3/9, 2.3/11, 2.3/12, 2.3/19]
    makefile: |
      site: page
      	@echo site
      page: page.src
      	@echo page; touch page
    files:
      site: {age: 10}
      page.src: {age: 30}
    expect:
      stdout: |
        page
        site
    writes: [page]

  - name: equal-times-are-up-to-date
    cites: [2.3/18, 4.2/15]
    makefile: |
      site: page
      	@echo site
      page: page.src
      	@echo page
    files:
      site: {age: 20}
      page: {age: 20}
      page.src: {age: 20}
    steps:
      - expect:
          stdout: |
            make: 'site' is up to date.
      - files:
          page: ""
        expect:
          stdout: |
            site
