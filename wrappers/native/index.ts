export { Button } from './button.ts';
export { Checkbox, FileInput, Input, Radio, TextArea } from './inputs.ts';
export { Select } from './select.ts';
