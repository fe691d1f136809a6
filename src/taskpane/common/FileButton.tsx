import { Button, type ButtonProps } from "@fluentui/react-components";
import { useRef, type ChangeEvent, type ReactElement } from "react";
import type { InputFile } from "../../files/file-workbook";

interface Props extends Pick<ButtonProps, "appearance" | "disabled" | "icon" | "size"> {
  accept: string;
  multiple?: boolean;
  onFiles: (files: File[]) => void;
  children: string;
}

export const contentsOf = (files: File[]): Promise<InputFile[]> =>
  Promise.all(files.map(async (file) => ({ name: file.name, bytes: new Uint8Array(await file.arrayBuffer()) })));

export function FileButton({ accept, multiple, onFiles, children, ...look }: Props): ReactElement {
  const input = useRef<HTMLInputElement>(null);
  function take({ target }: ChangeEvent<HTMLInputElement>): void {
    const files = [...(target.files ?? [])];
    // Otherwise picking the same file again, after correcting it, would raise no event.
    target.value = "";
    if (files.length > 0) onFiles(files);
  }
  return (
    <>
      <Button {...look} onClick={() => input.current?.click()}>
        {children}
      </Button>
      <input ref={input} type="file" hidden accept={accept} multiple={multiple} onChange={take} />
    </>
  );
}
