/** What the practice pages know of a lesson. */
export interface LessonOutline {
  readonly slug: string;
  readonly title: string;
  /** The task of each exercise, by id. The code exercise is among them. */
  readonly exercises: Readonly<Record<string, string>>;
}
