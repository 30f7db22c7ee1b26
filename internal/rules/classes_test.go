package rules

import "testing"

func TestEachClassIsASetOrAValue(t *testing.T) {
	for _, c := range Classes {
		if isSet, isValue := c.set != 0, c.value != nil; isSet == isValue {
			t.Errorf("%s needs either a set or a value function", c.Name)
		}
	}
}

func TestMessagesListAClassByItsNameAndNotItsIndex(t *testing.T) {
	last := len(Classes) - 1
	defer func(c Class) { Classes[last] = c }(Classes[last])

	Classes[last].Name = "aardvark"
	if order := ListedClasses(); order[0] != last {
		t.Errorf("the order is %v", order)
	}
}
