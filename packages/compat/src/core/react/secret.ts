/** The original's validators throw unless they get this, and third-party ones hand it on. */
export const SECRET = 'SECRET_DO_NOT_PASS_THIS_OR_YOU_WILL_BE_FIRED'
