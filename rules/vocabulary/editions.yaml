editions:
  1971:
    says: 40 CFR Part 60 as published on 23 December 1971
    caution: the superseded 1971 text
  current:
    says: 40 CFR Part 60 as amended to about 2024
    default: true
