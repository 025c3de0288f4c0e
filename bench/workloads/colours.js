/** The members of the 30-way union of literals. */
export const COLOURS = (
  'amber azure beige black blue bronze brown coral crimson cyan gold green grey indigo ivory ' +
  'khaki lavender lime magenta maroon navy olive orange pink purple red silver teal violet white'
).split(' ')
