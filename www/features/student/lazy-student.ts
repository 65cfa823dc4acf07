// The little of the student's screen that is in the first download.
export const isStudentLink = (fragment: string) => /^#(a|preview)=/.test(fragment);
