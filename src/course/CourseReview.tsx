import type { JSX } from 'preact';
import { Review } from '../../components/practice/Review.tsx';
import type { LessonOutline } from '../../components/practice/lesson-outline.ts';
import { loadExercise } from './load-exercises.ts';

export default function CourseReview({
  lessons,
}: {
  lessons: readonly LessonOutline[];
}): JSX.Element {
  return <Review lessons={lessons} load={loadExercise} />;
}
