export { Button } from './button.ts';
export { TextField, type TextFieldType } from './text-field.ts';
