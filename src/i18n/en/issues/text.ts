export type Text = [cause: string, remedy: string];
