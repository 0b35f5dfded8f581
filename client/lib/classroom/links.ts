// The addresses that a teacher gives to students.

export function homeworkPath(code: string, assignment: string): string {
  return `join/${code}/homework/${assignment}`;
}

/** The code goes in the fragment, which browsers send to no server or log. */
export function personalLink(root: string, classCode: string, personalCode: string): string {
  return `${root}join/${classCode}#code=${personalCode}`;
}
