import type { ComponentChildren, InputHTMLAttributes, JSX } from "preact";
import { useState } from "preact/hooks";
import { foldId, LONGEST_NAME, type Student } from "../../exercises/course/submission.ts";

interface Props {
  last?: Student;
  onSignIn(student: Student): void;
  /** More buttons. */
  children: ComponentChildren;
}

export function SignIn({ last, onSignIn, children }: Props): JSX.Element {
  const [student, setStudent] = useState(last ?? { name: "", id: "" });
  const [lacking, setLacking] = useState<keyof Student>();
  const submit = (event: Event): void => {
    event.preventDefault();
    const empty = (["name", "id"] as const).find((field) => foldId(student[field]) === "");
    setLacking(empty);
    if (!empty) onSignIn({ name: student.name.trim(), id: student.id.trim() });
  };
  const entry = (field: keyof Student): InputHTMLAttributes<HTMLInputElement> => ({
    class: "entry",
    value: student[field],
    maxLength: LONGEST_NAME,
    spellcheck: false,
    "aria-invalid": lacking === field,
    onInput: ({ currentTarget }) => setStudent({ ...student, [field]: currentTarget.value }),
  });
  return (
    <form class="panel desk-stack" onSubmit={submit}>
      <div class="fields">
        <label class="field">
          <span>Your name</span>
          <input {...entry("name")} autocomplete="name" />
        </label>
        <label class="field">
          <span>Your student id</span>
          <input {...entry("id")} autocapitalize="off" />
        </label>
      </div>
      <p class="aside">
        Type the id that your instructor has for you, with any leading zeros. Your exercises get
        their numbers from it, so it cannot be corrected later without starting again.
      </p>
      {lacking && (
        <p class="problem" role="alert">
          Your {lacking === "id" ? "student id" : "name"} is missing.
        </p>
      )}
      <div class="buttons">
        <button type="submit" class="button primary">
          Start
        </button>
        {children}
      </div>
    </form>
  );
}
