import { type ReactNode, useRef } from 'react';
import { Icon, type IconName } from './Icon';
import { Rich } from './Rich';

export function Button({
  label,
  onClick,
  kind,
  disabled,
}: {
  label: string;
  onClick: () => void;
  kind?: 'primary' | 'link' | 'quiet';
  disabled?: boolean;
}): ReactNode {
  return (
    <button type="button" className={kind} disabled={disabled} onClick={() => onClick()}>
      <Rich text={label} />
    </button>
  );
}

export function FileButton({
  label,
  multiple,
  onFiles,
}: {
  label: string;
  multiple?: boolean;
  onFiles: (files: File[]) => void;
}): ReactNode {
  const input = useRef<HTMLInputElement>(null);
  return (
    <>
      <Button label={label} onClick={() => input.current?.click()} />
      <input
        ref={input}
        type="file"
        hidden
        multiple={multiple}
        aria-label={label}
        onChange={({ target }) => {
          if (target.files?.length) onFiles([...target.files]);
          target.value = '';
        }}
      />
    </>
  );
}

export function IconButton({
  icon,
  label,
  disabled,
  onClick,
}: {
  icon: IconName;
  label: string;
  disabled?: boolean;
  onClick: () => void;
}): ReactNode {
  return (
    <button
      type="button"
      className="quiet"
      title={label}
      aria-label={label}
      disabled={disabled}
      onClick={onClick}
    >
      <Icon name={icon} />
    </button>
  );
}
